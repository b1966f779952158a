// The width and the indent come from .editorconfig.
export default {
  singleQuote: true,
  overrides: [
    // These run uncompiled on Node 6, which cannot parse a trailing comma in a call.
    { files: ['*.js', '*.cjs'], options: { trailingComma: 'es5' } },
  ],
};
