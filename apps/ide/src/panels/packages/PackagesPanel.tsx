import "./packages.css";
import { typesPackageOf } from "@luthier/protocol/files/package-names";
import { usesNpm } from "@luthier/protocol/languages/index";
import type { PackageInfo, PackageWork } from "@luthier/protocol/messages/packages";
import { Package, TriangleAlert, X } from "lucide-react";
import { type FormEvent, type ReactNode, useEffect, useRef } from "react";
import { request } from "../../agent/connection.ts";
import { usePanelVisible } from "../../layout/panel.tsx";
import { attempt, Button, EmptyState, IconButton, TextInput } from "../../ui/index.ts";
import { openFile, useProject } from "../projects/api.ts";
import { counted } from "../projects/format.ts";
import { PackageRow } from "./PackageRow.tsx";
import { addTypedPackage, installPackages, removePackage, usePackages } from "./store.ts";

function Progress({ project, work }: { project: string; work: PackageWork }): ReactNode {
  return (
    <div className="packages-progress">
      <span className="projects-row-text">
        {work.title}…<small>{work.detail || "Starting npm"}</small>
      </span>
      <IconButton icon={X} label="Cancel" onClick={() => attempt(() => request("packages.cancel", { project }))} />
      <div role="progressbar" aria-label={work.title} />
    </div>
  );
}

/** A package's types are part of its own row. */
function withoutTypesPackages(packages: PackageInfo[]): PackageInfo[] {
  const companions = new Set(packages.map(({ name }) => typesPackageOf(name)));
  return packages.filter(({ name }) => !companions.has(name));
}

export function PackagesPanel(): ReactNode {
  const project = useProject();
  const { list, work: allWork, outcome, typed, wantsFocus } = usePackages();
  const field = useRef<HTMLInputElement>(null);
  const isVisible = usePanelVisible();
  useEffect(() => {
    if (!wantsFocus || !isVisible) return;
    // Once the palette or the editor's menu has gone, which would take the focus back.
    const timer = setTimeout(() => {
      field.current?.focus();
      usePackages.setState({ wantsFocus: false });
    });
    return () => clearTimeout(timer);
  }, [wantsFocus, isVisible]);

  if (!project) return <EmptyState icon={Package} title="No project is open" />;
  if (!usesNpm(project.language)) {
    return (
      <EmptyState icon={Package} title="Packages are for TypeScript">
        A project with a render.ts can import packages from npm.
      </EmptyState>
    );
  }

  const work = Object.hasOwn(allWork, project.id) ? allWork[project.id] : undefined;
  const packages = withoutTypesPackages(list?.packages ?? []);
  const missing = list?.packages.filter(({ installed }) => !installed).length ?? 0;
  const add = (event: FormEvent): void => {
    event.preventDefault();
    field.current?.focus();
    void addTypedPackage();
  };
  /** The button that was pressed is about to be disabled or to go, and the keyboard must stay in the panel. */
  const fromButton = (act: () => Promise<unknown>): void => {
    field.current?.focus();
    void act();
  };
  return (
    <>
      <form className="projects-filters" onSubmit={add}>
        <div>
          <TextInput
            ref={field}
            aria-label="Package to add"
            placeholder="Name on npm"
            autoCapitalize="off"
            value={typed}
            onChange={({ target }) => usePackages.setState({ typed: target.value, outcome: undefined })}
          />
          <Button type="submit" variant="primary" disabled={work !== undefined || typed.trim() === ""}>
            Add
          </Button>
        </div>
      </form>
      {work && <Progress project={project.id} work={work} />}
      <div className="packages-outcome" role="status" aria-label="Package status">
        {outcome?.kind === "done" && <p>{outcome.text}</p>}
        {outcome?.warnings.map((warning) => (
          <p key={warning} data-kind="warning">
            {warning}
          </p>
        ))}
        {outcome?.kind === "error" && (
          <p role="alert" data-kind="error">
            {outcome.text}
          </p>
        )}
      </div>
      {missing > 0 && !work && (
        <div className="projects-filters">
          <Button onClick={() => fromButton(installPackages)}>Install {counted(missing, "missing package")}</Button>
        </div>
      )}
      {list?.problem && (
        <EmptyState
          icon={TriangleAlert}
          title="package.json cannot be read"
          action={<Button onClick={() => openFile("package.json")}>Open it</Button>}
        >
          {list.problem}
        </EmptyState>
      )}
      {list && !list.problem && packages.length === 0 && (
        <EmptyState icon={Package} title="No packages yet">
          Add one from npm, such as tonal or fft.js, and import it in your sketch.
        </EmptyState>
      )}
      {packages.length > 0 && (
        <ul className="projects-list" aria-label="Packages of this project">
          {packages.map((info) => (
            <PackageRow
              key={info.name}
              info={info}
              isBusy={work !== undefined}
              onRemove={() => fromButton(() => removePackage(info.name))}
            />
          ))}
        </ul>
      )}
    </>
  );
}
