// So that `require` gives the plugin itself, as ESLint's users expect, and not `{ default }`.
import entry = require("./plugin.js");

export = entry.plugin;
