import type { MistakeTexts } from "./mistake-text";

/** Mistakes in multiplying and inverting matrices. */
export const MATRIX_MISTAKES = {
  transposed: {
    statement: ["You swapped the rows and the columns of the matrix.", "Zamenjali ste vrstice in stolpce matrike."],
    question: ["Did you swap the rows and the columns of the matrix?", "Ste zamenjali vrstice in stolpce matrike?"],
    advice: [
      "Transpose it. A matrix of derivatives has one row for each equation or result, and one column for each variable.",
      "Transponirajte jo. Matrika odvodov ima po eno vrstico za vsako enačbo ali iskano količino in po en stolpec za vsako spremenljivko.",
    ],
  },
  transposeMisplaced: {
    statement: [
      "A transpose is missing, or is on the wrong matrix.",
      "Transponiranje manjka ali pa ste transponirali napačno matriko.",
    ],
    question: [
      "Is a transpose missing, or on the wrong matrix?",
      "Ste transponiranje izpustili ali transponirali napačno matriko?",
    ],
    advice: [
      "Transpose exactly the matrices that have a superscript T in the formula.",
      "Transponirajte natanko tiste matrike, ki imajo v formuli oznako T.",
    ],
  },
  factorOrder: {
    statement: ["You multiplied the matrices in the wrong order.", "Matrike ste množili v napačnem vrstnem redu."],
    question: ["Did you multiply the matrices in the wrong order?", "Ste matrike množili v napačnem vrstnem redu?"],
    advice: [
      "Multiply them in the same order as in the formula, because a different order gives a different product.",
      "Ohranite vrstni red iz formule, saj je produkt matrik odvisen od njega.",
    ],
  },
  productByEntry: {
    statement: ["You multiplied the matrices entry by entry.", "Matrike ste množili po elementih."],
    question: ["Did you multiply the matrices entry by entry?", "Ste matrike množili po elementih?"],
    advice: [
      "Multiply rows by columns. Use the operator * in MATLAB, the operator @ in NumPy, or MMULT in Excel.",
      "Množite vrstice s stolpci. V MATLAB-u uporabite operator *, v NumPyju operator @, v Excelu pa MMULT.",
    ],
  },
  coefficientsNotSquared: {
    statement: ["You did not square the coefficients.", "Z vsakim koeficientom ste množili le enkrat."],
    question: ["Did you forget to square the coefficients?", "Ste z vsakim koeficientom množili le enkrat?"],
    advice: [
      "To get an entry on the diagonal, square each coefficient, because the matrix of coefficients appears twice in the product.",
      "Pri računanju elementa na diagonali vsak koeficient kvadrirajte, saj matrika koeficientov v produktu nastopa dvakrat.",
    ],
  },
  onlyDiagonal: {
    statement: ["You used only the diagonal of {part}.", "Upoštevali ste le diagonalo matrike {part}."],
    question: ["Did you use only the diagonal of {part}?", "Ste upoštevali le diagonalo matrike {part}?"],
    advice: [
      "Use the whole matrix, including the entries off its diagonal.",
      "Uporabite celotno matriko, tudi elemente zunaj diagonale.",
    ],
  },
  diagonalSpread: {
    statement: [
      "You used a single number or a vector in place of the matrix {part}.",
      "Namesto matrike {part} ste uporabili eno število ali vektor.",
    ],
    question: [
      "Did you use a single number or a vector in place of the matrix {part}?",
      "Ste namesto matrike {part} uporabili eno število ali vektor?",
    ],
    advice: [
      "Build the full matrix first (in MATLAB or NumPy, with diag or eye). Otherwise MATLAB or NumPy copies your number or vector into every row of the matrix.",
      "Najprej sestavite celotno matriko (v MATLAB-u ali NumPyju z ukazom diag ali eye). Sicer ta dva programa računata, kot da bi bilo vaše število ali vektor v vsaki vrstici matrike.",
    ],
  },
  signsLost: {
    statement: ["The minus signs off the diagonal are missing.", "Zunaj diagonale manjkajo minusi."],
    question: ["Are minus signs missing off the diagonal?", "Ali zunaj diagonale manjkajo minusi?"],
    advice: [
      "Keep the sign of every factor when you multiply. Entries off the diagonal can be negative.",
      "Pri množenju upoštevajte predznak vsakega faktorja. Elementi zunaj diagonale so lahko negativni.",
    ],
  },
  notInverted: {
    statement: ["You did not invert {part}.", "Matrike {part} niste invertirali."],
    question: ["Did you forget to invert {part}?", "Ste matriko {part} pozabili invertirati?"],
    advice: ["Compute its inverse.", "Izračunajte njen inverz."],
  },
  inverseByEntry: {
    statement: ["You inverted {part} entry by entry.", "Matriko {part} ste invertirali po elementih."],
    question: ["Did you invert {part} entry by entry?", "Ste matriko {part} invertirali po elementih?"],
    advice: [
      "Invert the matrix as a whole: use inv in MATLAB, or MINVERSE in Excel.",
      "Invertirajte matriko kot celoto: v MATLAB-u z ukazom inv, v Excelu z MINVERSE.",
    ],
  },
  onlyDiagonalInverted: {
    statement: ["You inverted only the diagonal of {part}.", "Invertirali ste le diagonalo matrike {part}."],
    question: ["Did you invert only the diagonal of {part}?", "Ste invertirali le diagonalo matrike {part}?"],
    advice: [
      "Invert the matrix as a whole, because it has entries off the diagonal too.",
      "Invertirajte matriko kot celoto, saj ima elemente tudi zunaj diagonale.",
    ],
  },
  inverseSigns: {
    statement: ["Signs off the diagonal of the inverse are wrong.", "Predznaki zunaj diagonale inverza so napačni."],
    question: ["Are signs off the diagonal of the inverse wrong?", "So predznaki zunaj diagonale inverza napačni?"],
    advice: [
      "Multiply the minor in row $i$ and column $j$ by $(-1)^{i+j}$. In a 2 × 2 matrix, change the sign of both entries off the diagonal.",
      "Poddeterminanto v vrstici $i$ in stolpcu $j$ pomnožite z $(-1)^{i+j}$. Pri matriki 2 × 2 spremenite predznak obema elementoma zunaj diagonale.",
    ],
  },
  inverseNotSwapped: {
    statement: [
      "You did not swap the two diagonal entries in the 2 × 2 inverse.",
      "Pri inverzu matrike 2 × 2 niste zamenjali diagonalnih elementov.",
    ],
    question: [
      "Did you forget to swap the two diagonal entries in the 2 × 2 inverse?",
      "Ste pri inverzu matrike 2 × 2 pozabili zamenjati diagonalna elementa?",
    ],
    advice: [
      "Swap them, change the sign of the other two, and divide by the determinant.",
      "Diagonalna elementa zamenjajte med seboj, preostalima dvema spremenite predznak in vse delite z determinanto.",
    ],
  },
  determinantLeftOut: {
    statement: ["You did not divide by the determinant in the inverse.", "Pri inverzu niste delili z determinanto."],
    question: [
      "Did you forget to divide by the determinant in the inverse?",
      "Ste pri inverzu pozabili deliti z determinanto?",
    ],
    advice: [
      "Divide every entry by it. To check, multiply the matrix by its inverse: you should get the identity matrix.",
      "Z njo delite vsak element. Za kontrolo pomnožite matriko z inverzom: dobiti morate enotsko matriko.",
    ],
  },
  determinantWrong: {
    statement: ["The determinant in your inverse is wrong.", "Determinanta v vašem inverzu je napačna."],
    question: ["Is the determinant in your inverse wrong?", "Je determinanta v vašem inverzu napačna?"],
    advice: [
      "Compute it again. For a 2 × 2 matrix it is $a_{11}a_{22} - a_{12}a_{21}$.",
      "Izračunajte jo znova. Pri matriki 2 × 2 je enaka $a_{11}a_{22} - a_{12}a_{21}$.",
    ],
  },
  onlyTriangle: {
    statement: [
      "You entered only the upper triangle of {part} before inverting it.",
      "Pred invertiranjem ste vnesli le zgornji trikotnik matrike {part}.",
    ],
    question: [
      "Did you enter only the upper triangle of {part} before inverting it?",
      "Ste pred invertiranjem vnesli le zgornji trikotnik matrike {part}?",
    ],
    advice: [
      "The matrix is symmetric, so enter the same numbers below its diagonal too.",
      "Matrika je simetrična, zato ista števila vnesite tudi pod diagonalo.",
    ],
  },
} satisfies MistakeTexts;
