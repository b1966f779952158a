// To have `git blame` pass over commits that only format, run
// `git config blame.ignoreRevsFile .git-blame-ignore-revs`.
// The width and the indent come from .editorconfig.
export default {
  singleQuote: true,
  overrides: [
    // These run uncompiled on Node 6, which cannot parse a trailing comma in a call.
    { files: ['*.js', '*.cjs'], options: { trailingComma: 'es5' } },
  ],
};
