import type { Reflection } from "typedoc";
import {
  type MarkdownPageEvent,
  MarkdownTheme,
  MarkdownThemeContext,
} from "typedoc-plugin-markdown";

/** TypeDoc's Markdown theme, without the sections that only repeat a signature. */
export class CompactTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = new MarkdownThemeContext(this, page, this.application.options);
    const { partials } = context;

    partials.inheritance = () => "";
    partials.signatureReturns = () => "";
    // Overloads are listed together, above the one doc comment that they share.
    partials.signatures = ({ signatures = [], comment }, { headingLevel }) => {
      const comments = [comment, ...signatures.map((signature) => signature.comment)];
      return [
        ...signatures.map((signature) => partials.signatureTitle(signature)),
        ...new Set(
          comments.map(
            (each) => each && partials.comment(each, { headingLevel: headingLevel + 1 }),
          ),
        ),
      ].join("\n\n");
    };
    partials.accessor = ({ getSignature, comment = getSignature?.comment }, { headingLevel }) =>
      [
        getSignature && partials.signatureTitle(getSignature, { accessor: "get" }),
        comment && partials.comment(comment, { headingLevel }),
      ].join("\n\n");
    // Only the page's own example keeps its heading. A label is enough for the other tags.
    const { comment } = partials;
    partials.comment = (model, options) =>
      comment(model, options).replace(/^(?!## Example)#+ (.+)\n\n(?=(```)?)/gm, (_, tag, code) =>
        code ? "" : `**${tag}:** `,
      );
    return context;
  }
}
