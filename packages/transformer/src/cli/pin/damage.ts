// A region is overwritten only while it is certain to hold nothing of the user's.
import { GENERATED_MEMBERS, PIN_END, PIN_START, PINNED_MESSAGE, type SignedFile } from "../../engine/index.js";
import { placeOf, type SourceText } from "../../project/source-files.js";
import { nodesOfType, parseTree, type TreeNode } from "../syntax-tree.js";

interface Member extends TreeNode {
  readonly key?: { readonly name?: string; readonly value?: unknown };
  readonly value?: { readonly body?: { readonly body: readonly Statement[] } | null } | null;
}

interface Statement extends TreeNode {
  readonly expression?: { readonly callee?: TreeNode };
  readonly argument?: { readonly typeAnnotation?: TreeNode; readonly arguments?: readonly TreeNode[] } | null;
}

interface Damage {
  readonly at: number;
  readonly problem: string;
}

function isPinnedStatement({ type, expression, argument }: Statement): boolean {
  if (type === "ThrowStatement") return argument?.arguments?.[0]?.value === PINNED_MESSAGE;
  if (type === "ReturnStatement") return argument?.typeAnnotation?.type === "TSNeverKeyword";
  return expression?.callee?.type === "Super";
}

/** Stored regions must go on passing this, whatever later releases write. */
function isPinnedMember({ key, type, value, static: isStatic }: Member): boolean {
  const name = String(key?.name ?? key?.value);
  if (name.startsWith("~") || (isStatic && name.startsWith("$converter$"))) return true;
  if (type !== "MethodDefinition" || isStatic || !["constructor", ...GENERATED_MEMBERS].includes(name)) return false;
  const statements = value?.body?.body;
  return !statements || (statements.length > 0 && statements.every(isPinnedStatement));
}

function damageIn(body: TreeNode, markers: readonly TreeNode[], signed: SignedFile | undefined): Damage | undefined {
  const at = markers[0].range[0];
  const spec = signed?.module.classes.find(({ close }) => close === body.range[1] - 1);
  if (!spec) return { at, problem: "This region is in a class that is not annotated. Delete it." };
  const region = `The region of ${spec.binding}`;
  const members = body.body as readonly Member[];
  const { pinned } = spec;
  if (!pinned || markers.length !== 2 || at < pinned.start || markers[1].range[1] > pinned.end) {
    const wanted = `one '${PIN_START}' line and then one '${PIN_END}' line`;
    return { at, problem: `${region} needs ${wanted}. Restore them, or delete the region.` };
  }
  const own = members.find(
    (member) => member.range[1] > pinned.start && member.range[0] < pinned.end && !isPinnedMember(member),
  );
  return (
    own && {
      at: own.range[0],
      problem: `${region} holds code that pin did not write, which the build would drop. Move it out.`,
    }
  );
}

function isMarker(comment: string): boolean {
  return [PIN_START, PIN_END].some((marker) => comment.startsWith(marker) && !/\w/.test(comment.charAt(marker.length)));
}

/** One message for each damaged region. A syntax error is thrown. */
export function findDamage(source: SourceText, signed: SignedFile | undefined): string[] {
  const tree = parseTree(source.fileName, source.text);
  const bodies = nodesOfType(tree, "ClassBody");
  const markersOf = new Map<TreeNode, TreeNode[]>();
  for (const marker of tree.comments.filter(({ range }) => isMarker(source.text.slice(...range)))) {
    const body = bodies.findLast(({ range }) => range[0] < marker.range[0] && marker.range[0] < range[1]);
    if (body) markersOf.set(body, [...(markersOf.get(body) ?? []), marker]);
  }
  return Array.from(markersOf)
    .flatMap(([body, markers]) => damageIn(body, markers, signed) ?? [])
    .map(({ at, problem }) => `${placeOf(source, at)}: ${problem}`);
}
