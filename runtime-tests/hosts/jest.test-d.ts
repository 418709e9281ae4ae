import { expect } from "expect";
import { collectionEquality } from "../../dist/testing/index.js";

expect.addEqualityTesters([collectionEquality]);
