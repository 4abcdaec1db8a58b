import "./reference.css";
import { DEFAULT_LANGUAGE, LANGUAGE_FACTS, LANGUAGES_WITH_REFERENCE } from "@luthier/protocol/languages/index";
import type { ApiEntry, ApiLibrary } from "@luthier/protocol/messages/editor";
import { type ReactNode, useState } from "react";
import { EmptyState, Segmented, TextInput } from "../../ui/index.ts";
import { openFile, useProject } from "../projects/api.ts";
import { matchesWords } from "../projects/format.ts";
import { useAnswer } from "../projects/use-answer.ts";
import { useFocusOnShow } from "../projects/use-focus-on-show.ts";

const MAX_FOUND = 80;
const LANGUAGE_OPTIONS = LANGUAGES_WITH_REFERENCE.map((value) => ({ value, label: LANGUAGE_FACTS[value].name }));

const fullName = ({ owner, name }: ApiEntry): string => (owner ? `${owner}.${name}` : name);
const keyOf = ({ path, line, signature }: ApiEntry): string => `${path}:${line}:${signature}`;

/** Doc comments mark code with backticks, and may end in examples. */
function Prose({ text }: { text: string }): ReactNode {
  const [prose = "", ...examples] = text.split(/@example\s+/);
  // biome-ignore lint/suspicious/noArrayIndexKey: the pieces never change
  const pieces = prose.split("`").map((piece, index) => (index % 2 ? <code key={index}>{piece}</code> : piece));
  return (
    <>
      {prose && <p>{pieces}</p>}
      {examples.map((example) => (
        <pre key={example}>{example}</pre>
      ))}
    </>
  );
}

function Entry({ entry, usage, isOpen }: { entry: ApiEntry; usage?: string; isOpen?: boolean }): ReactNode {
  return (
    <details className="reference-entry" open={isOpen}>
      <summary className="projects-row">
        <code className="projects-row-text">
          {entry.owner && <span className="muted">{entry.owner}.</span>}
          {entry.name}
          {entry.kind === "function" && <span className="muted">()</span>}
        </code>
      </summary>
      <pre>{entry.signature}</pre>
      <Prose text={entry.doc} />
      {usage && <pre>{usage}</pre>}
      <button type="button" className="editor-link" onClick={() => openFile(entry.path, entry.line)}>
        Show the declaration
      </button>
    </details>
  );
}

function Library({ library: { name, summary, usage, entries } }: { library: ApiLibrary }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="reference-library" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="projects-row">
        <span className="projects-row-text">
          <strong>{name}</strong>
          {!isOpen && <small>{summary.replaceAll("`", "")}</small>}
        </span>
      </summary>
      {isOpen && (
        <>
          <Prose text={summary} />
          <pre>{usage}</pre>
          {entries.map((entry) => (
            <Entry key={keyOf(entry)} entry={entry} />
          ))}
        </>
      )}
    </details>
  );
}

/** Exact names first, then other names, and then what matches only in its description. */
function search(libraries: ApiLibrary[], query: string): { entry: ApiEntry; usage: string; rank: number }[] {
  return libraries
    .flatMap(({ entries, usage }) =>
      entries.map((entry) => {
        const isExact = entry.name.toLowerCase() === query.toLowerCase();
        const tests = [
          isExact,
          matchesWords(fullName(entry), query),
          matchesWords(`${fullName(entry)} ${entry.doc}`, query),
        ];
        return { entry, usage: entry.owner || usage.startsWith("#") ? usage : "", rank: tests.indexOf(true) };
      }),
    )
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_FOUND);
}

export function ReferencePanel(): ReactNode {
  const input = useFocusOnShow("reference");
  const { answer, problem } = useAnswer("editor.reference", {});
  const projectLanguage = useProject()?.language;
  const [chosen, setChosen] = useState<ApiLibrary["language"]>();
  const [typed, setTyped] = useState("");
  const query = typed.trim();
  const language = chosen ?? LANGUAGES_WITH_REFERENCE.find((each) => each === projectLanguage) ?? DEFAULT_LANGUAGE;
  const libraries = answer?.filter((library) => library.language === language) ?? [];
  const found = query ? search(libraries, query) : [];
  const named = libraries.filter(({ name, summary }) => matchesWords(`${name} ${summary}`, query));
  return (
    <>
      <div className="projects-filters">
        <TextInput
          ref={input}
          type="search"
          aria-label="Search the reference"
          placeholder="Search the API and libraries"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Segmented label="Language of the reference" value={language} options={LANGUAGE_OPTIONS} onChange={setChosen} />
      </div>
      {problem || (answer && named.length + found.length === 0) ? (
        <EmptyState title={problem ?? "Nothing matches"} />
      ) : (
        <div className="projects-list reference">
          {named.length > 0 && <h3 className="legend">Libraries</h3>}
          {named.map((library) => (
            <Library key={library.usage} library={library} />
          ))}
          {found.length > 0 && <h3 className="legend">Names</h3>}
          {found.map(({ entry, usage, rank }, index) => (
            <Entry key={keyOf(entry)} entry={entry} usage={usage} isOpen={rank === 0 && index === 0} />
          ))}
        </div>
      )}
    </>
  );
}
