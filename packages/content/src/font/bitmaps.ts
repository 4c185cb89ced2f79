/** Each entry is a character and its five rows of pixels, each row a digit in base 32 whose high bit is on the left. */
const GLYPHS =
  "A69f99 Be9e9e C78887 De999e Ef8e8f Ff8e88 G78b97 H99f99 I72227 J11196 K9aca9 L8888f Mhrlhh N9db99 O69996 Pe9e88 " +
  "Q699b7 Re9ea9 S7861e Tv4444 U99996 Vhhha4 Whhlrh Xha4ah Yha444 Zf168f 06bd96 126227 2e168f 3e161e 499f11 5f8e1e " +
  "668e96 7f1244 869696 969716 .00001 ,00012 !11101 ?61202 :01010 ;01012 '11000 \"55000 -00700 +02720 =07070 _0000f " +
  "/11244 \\44211 (12221 )21112 [32223 ]31113 {32423 }62126 <12421 >42124 *52500 #avava %pq4bj &4a5ad @ehngf $fke5u " +
  "^25000 `21000 |11111 ~08l20"

/** The one alphabet from which all built-in fonts are drawn. It has capitals only. */
export const BITMAPS: ReadonlyMap<string, readonly (readonly boolean[])[]> = new Map(
  [...GLYPHS.split(" "), " 00000"].map(([char, ...digits]) => {
    const rows = digits.map((digit) => Number.parseInt(digit, 32))
    const width = char === " " ? 2 : Math.max(...rows).toString(2).length
    return [char!, rows.map((row) => Array.from(row.toString(2).padStart(width, "0"), (bit) => bit === "1"))]
  }),
)
