import type { Law } from "collections-abc/testing";
import { expectType } from "tsd";
import { fixes } from "./advice.js";

// Importing the fixes is what checks them.
expectType<Law[]>(fixes["a few samples"]());
