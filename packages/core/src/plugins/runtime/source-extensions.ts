export const SOURCE_EXTENSIONS: readonly string[] = [".tsx", ".ts", ".jsx", ".js", ".mts", ".mjs"]
