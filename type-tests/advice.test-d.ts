// Importing the table is what checks it.
import "./advice.js";
