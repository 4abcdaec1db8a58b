import { MAX_VARIABLE_NAME_LENGTH } from "@luthier/protocol/messages/watch";
import { MAX_VARIABLES } from "../../audio/variable-probe.ts";
import type { BuildInspector } from "../../interfaces/language.ts";
import type { PlacedVariable, VariableList } from "../../interfaces/variables.ts";

/** Two files may each have a variable of one name, and one C++ function may have two. */
function withUniqueNames(variables: PlacedVariable[]): PlacedVariable[] {
  const fileOf = new Map<string, string | undefined>();
  for (const { name, file } of variables)
    fileOf.set(name, !fileOf.has(name) || fileOf.get(name) === file ? file : undefined);
  const uses = new Map<string, number>();
  return variables.map((variable) => {
    const full = fileOf.get(variable.name) ? variable.name : `${variable.file}:${variable.name}`;
    const name = full.slice(5 - MAX_VARIABLE_NAME_LENGTH);
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return { ...variable, name: use > 1 ? `${name}#${use}` : name };
  });
}

/** As many as can be shown, each under a name of its own. Never rejects. */
export async function listVariables(inspector: BuildInspector): Promise<VariableList> {
  const { variables: all, remark } = await inspector.listVariables();
  return {
    variables: withUniqueNames(all.slice(0, MAX_VARIABLES)),
    remark: all.length > MAX_VARIABLES ? `Only the first ${MAX_VARIABLES} of ${all.length} are shown.` : remark,
  };
}
