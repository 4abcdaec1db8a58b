/** Monaco's TypeScript worker, taught about packages, JSON and JavaScript beside a sketch, and WebAssembly. */
import { packageOfImport } from "@luthier/protocol/files/package-names";
import type { Diagnostic } from "monaco-editor/languages/features/typescript/register";
import { initialize, libFileMap, TypeScriptWorker } from "monaco-editor/languages/features/typescript/ts.worker";
import { CANNOT_FIND_MODULE, PACKAGES_URI, SKETCH_OPTION, WEB_ASSEMBLY_LIB } from "./typescript-names.ts";

const NOT_A_MODULE = 2306;
/** TypeScript's `ScriptKind`. */
const SCRIPT_KINDS: Record<string, number> = { js: 1, cjs: 1, mjs: 1, ts: 3, cts: 3, mts: 3, json: 6 };

// Node has WebAssembly, but TypeScript declares it only among the browser's names.
libFileMap[WEB_ASSEMBLY_LIB] = `type BufferSource = ArrayBufferView | ArrayBuffer;
${/^declare namespace WebAssembly \{[\s\S]*?^\}/m.exec(libFileMap["lib.dom.d.ts"]!)![0]}`;

class SketchWorker extends TypeScriptWorker {
  private layout = { signature: "", number: 0 };

  /** TypeScript resolves imports again only when its list of files changes, so the list names the present layout. */
  private layoutName(names: string[]): string {
    const signature = names
      .map((name) => (name.endsWith("/package.json") ? name + this.getScriptVersion(name) : name))
      .join();
    if (this.layout.signature !== signature) this.layout = { signature, number: this.layout.number + 1 };
    return `layout-${this.layout.number}.d.ts`;
  }

  /** Packages, data and scripts count only once they are imported, or a GUI's globals would pass for the sketch's. */
  override getScriptFileNames(): string[] {
    const isOpen = (name: string): boolean => !(name in this.getExtraLibs()) || this._getModel(name) !== null;
    const isRoot = (name: string): boolean =>
      /\.[cm]?ts$/.test(name) && (!name.includes("/node_modules/") || isOpen(name));
    const names = super.getScriptFileNames();
    return [...names.filter(isRoot), WEB_ASSEMBLY_LIB, this.layoutName(names)];
  }

  override getScriptKind(name: string): number {
    return SCRIPT_KINDS[name.slice(name.lastIndexOf(".") + 1)] ?? super.getScriptKind(name);
  }

  override async getSemanticDiagnostics(name: string): Promise<Diagnostic[]> {
    // A package's mistakes are not the user's to mend.
    if (name.startsWith(PACKAGES_URI)) return [];
    const diagnostics = await super.getSemanticDiagnostics(name);
    const text = this.readFile(name) ?? "";
    return diagnostics.flatMap((diagnostic) => {
      const { code, start = 0, length = 0 } = diagnostic;
      const specifier = text.slice(start + 1, start + length - 1);
      // TypeScript cannot see what some scripts export. Their imports are `any`, as are an untyped package's.
      if (code === NOT_A_MODULE && /\.c?js$/.test(specifier)) return [];
      const wanted = code === CANNOT_FIND_MODULE && packageOfImport(specifier);
      if (!wanted) return [diagnostic];
      if (this.fileExists(`${PACKAGES_URI}${wanted}/package.json`)) return [];
      const messageText = `Cannot find module '${specifier}'. Check its spelling, or add ${wanted} in the Packages panel.`;
      return [{ ...diagnostic, messageText }];
    });
  }
}

self.onmessage = () => {
  initialize((context, data) =>
    data.compilerOptions[SKETCH_OPTION] ? new SketchWorker(context, data) : new TypeScriptWorker(context, data),
  );
};
