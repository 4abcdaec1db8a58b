/** The part of Monaco's worker that we extend, for which it has no declarations. */
declare module "monaco-editor/languages/features/typescript/ts.worker" {
  import type { CompilerOptions, Diagnostic } from "monaco-editor/languages/features/typescript/register";

  interface CreateData {
    compilerOptions: CompilerOptions;
  }

  export const libFileMap: Record<string, string>;
  export function initialize(create: (context: unknown, data: CreateData) => TypeScriptWorker): void;
  export class TypeScriptWorker {
    constructor(context: unknown, data: CreateData);
    protected _getModel(name: string): object | null;
    getExtraLibs(): Record<string, unknown>;
    getScriptFileNames(): string[];
    getScriptVersion(name: string): string;
    getScriptKind(name: string): number;
    getSemanticDiagnostics(name: string): Promise<Diagnostic[]>;
    readFile(name: string): string | undefined;
    fileExists(name: string): boolean;
  }
}
