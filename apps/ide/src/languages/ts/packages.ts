/** Gives TypeScript the declarations of the open project's packages, and offers to add one that is missing. */
import { packageOfImport } from "@luthier/protocol/files/package-names";
import { request } from "../../agent/connection.ts";
import { monaco } from "../../panels/editor/monaco/monaco.ts";
import { whenReachable } from "../../panels/editor/when-reachable.ts";
import { offerPackage, usePackages } from "../../panels/packages/store.ts";
import { currentProject } from "../../panels/projects/api.ts";
import { closeTabs } from "../../panels/projects/model/tabs.ts";
import { declareTypes } from "./declarations.ts";
import { CANNOT_FIND_MODULE, PACKAGES_URI } from "./typescript-names.ts";

const OFFER_COMMAND = "luthier.offerPackage";

function declarePackages(texts: Record<string, string>): void {
  declareTypes("packages", texts);
  // Going to a definition has left these behind, and TypeScript would go on reading them.
  for (const model of monaco.editor.getModels().filter(({ uri }) => uri.toString().startsWith(PACKAGES_URI))) {
    const { path } = model.uri;
    const text = texts[path];
    if (text === undefined) {
      closeTabs((tab) => tab === path);
      model.dispose();
    } else if (text !== model.getValue()) model.setValue(text);
  }
}

let isLoading = false;

/** One request at a time, since the packages change many times while npm is at work. */
async function loadPackageTypes(): Promise<void> {
  const { list } = usePackages.getState();
  const project = currentProject()?.id;
  if (!list || project === undefined) return declarePackages({});
  if (isLoading) return;
  isLoading = true;
  const texts = await whenReachable(() => request("packages.types", { project })).catch(() => ({}));
  isLoading = false;
  if (usePackages.getState().list === list) declarePackages(texts);
  else await loadPackageTypes();
}

export function watchPackages(): void {
  usePackages.subscribe(({ list }, before) => {
    if (list !== before.list) void loadPackageTypes();
  });
  void loadPackageTypes();
}

monaco.editor.registerCommand(OFFER_COMMAND, (_, name: string) => offerPackage(name));
monaco.languages.registerCodeActionProvider("typescript", {
  provideCodeActions(model, _range, { markers }) {
    const actions = markers.flatMap((marker) => {
      const name =
        marker.code === String(CANNOT_FIND_MODULE) && packageOfImport(model.getValueInRange(marker).slice(1, -1));
      if (!name) return [];
      const title = `Add the package ${name}…`;
      const command = { id: OFFER_COMMAND, title, arguments: [name] };
      return [{ title, kind: "quickfix", diagnostics: [marker], isPreferred: true, command }];
    });
    return { actions, dispose() {} };
  },
});
