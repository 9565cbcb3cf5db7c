declare module "jstat" {
  interface Distribution {
    inv(probability: number, ...parameters: number[]): number;
    pdf(value: number, ...parameters: number[]): number;
  }
  const jStat: Record<"normal" | "chisquare" | "studentt", Distribution>;
  export default jStat;
}
