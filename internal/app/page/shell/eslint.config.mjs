import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    files: ["page.js", "worker.js"],
    languageOptions: { sourceType: "script" },
    rules: {
      "no-undef": "off", // the type check knows the browser's names
      eqeqeq: "error",
      "max-len": ["error", 120],
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      // A user's text must never become markup.
      "no-restricted-properties": [
        "error",
        { property: "innerHTML" },
        { property: "outerHTML" },
        { property: "insertAdjacentHTML" },
      ],
    },
  },
];
