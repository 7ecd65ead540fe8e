/** The parameters of links that no starter can open. */
const FOR_THE_WHOLE = ["md", "n1", "notebook", "exercise", "seed", "try", "page"];

/** The name of the starter that was made for links like this one, if any was. scripts/lib/tours.js has the same names.
 * @type {(fragment: string) => "chessboard" | "subsets" | "lessons" | undefined} */
export function kindOf(fragment) {
  const link = new URLSearchParams(fragment.slice(1));
  const view = link.get("view");
  if (FOR_THE_WHOLE.some((name) => link.has(name)) || view === "draw") return undefined;
  const named = [...link].filter(([name]) => !["lang", "step"].includes(name)).map((pair) => pair.join("="));
  if (["", "example=chessboard&view=subsets"].includes(named.join("&"))) return "chessboard";
  if (view === "subsets") return "subsets";
  // A link to a document alone opens the editor.
  return view !== null || link.has("word") ? "lessons" : undefined;
}
