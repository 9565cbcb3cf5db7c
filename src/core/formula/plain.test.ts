import { expect, test } from "vitest";
import { plainTex } from "./plain";

test.each([
  [String.raw`\mathbf{v}^\top \mathbf{v}`, "vᵀ v"],
  [String.raw`x_\infty`, "x_∞"],
  [String.raw`l_1, \ldots, l_n`, "l₁, …, l_n"],
  [String.raw`a \neq b \Rightarrow \angle A \geq 0`, "a ≠ b ⇒ ∠ A ≥ 0"],
  [String.raw`\underbrace{N}_{u}`, "N_u"],
])("%s is read out as %s, and not by the names of its commands", (tex, text) => {
  expect(plainTex(tex)).toBe(text);
});
