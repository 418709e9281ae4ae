import { protocolTable } from "./table.js";

// Importing the table is what checks it. A real `Buffer` is checked in foreign.test-d.ts.
protocolTable(document, () => new Uint8Array(0));
