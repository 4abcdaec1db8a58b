import type { Language } from "@luthier/protocol";
import { DEFAULT_LANGUAGE, LANGUAGE_FACTS, LANGUAGES } from "@luthier/protocol/languages/index";
import type { ExampleInfo } from "@luthier/protocol/messages/projects";
import { Fragment, type ReactNode, useState } from "react";
import { attempt, EmptyState, Segmented, TextInput } from "../../ui/index.ts";
import { openProject, useProject } from "./api.ts";
import { matchesWords } from "./format.ts";
import { moveFocusByArrows } from "./list-keys.ts";
import { useCatalog } from "./model/catalog.ts";
import { Readme } from "./Readme.tsx";

/** From first steps to whole instruments. Any other topic follows. */
const TOPIC_ORDER = ["basics", "audio", "analog", "digital", "sensors", "instruments", "communication", "gui"];

function rankOf(topic: string): number {
  return TOPIC_ORDER.includes(topic) ? TOPIC_ORDER.indexOf(topic) : TOPIC_ORDER.length;
}

function searchText({ name, title, topic, summary, language }: ExampleInfo): string {
  return [name, title, topic, summary, language && LANGUAGE_FACTS[language].name].join(" ");
}

/** After the README below has taken its room. */
function scrollIntoView(row: HTMLElement | null): void {
  requestAnimationFrame(() => row?.scrollIntoView({ block: "nearest" }));
}

export function ExamplesPanel(): ReactNode {
  const { examples, isLoaded } = useCatalog();
  const open = useProject();
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState<Language | "all">();
  const offered = LANGUAGES.filter((each) => examples.some((example) => example.language === each));
  const language = chosen ?? offered.find((each) => each === open?.language) ?? "all";
  const shown = examples.filter(
    (example) => [example.language, "all"].includes(language) && matchesWords(searchText(example), query),
  );
  // Puts an example beside its twins in the other languages.
  if (language === "all") shown.sort((a, b) => a.name.localeCompare(b.name, "en"));
  const topics = [...new Set(shown.map(({ topic }) => topic))].sort((a, b) => rankOf(a) - rankOf(b));
  const tabStop = shown.find(({ id }) => id === open?.id) ?? shown.find(({ topic }) => topic === topics[0]);
  const show = (id: string): Promise<void> => {
    // Or the filter would follow the example, and the list would change under the pointer.
    setChosen(language);
    return attempt(() => openProject(id));
  };
  return (
    <>
      <div className="projects-filters">
        <TextInput
          type="search"
          aria-label="Search the examples"
          placeholder="Search by name or topic"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Segmented<Language | "all">
          label="Language of the examples"
          value={language}
          options={[
            ...offered.map((value) => ({
              value,
              label: LANGUAGE_FACTS[value][value === DEFAULT_LANGUAGE ? "name" : "badge"],
            })),
            { value: "all", label: "All" },
          ]}
          onChange={setChosen}
        />
      </div>
      {isLoaded && shown.length === 0 ? (
        <EmptyState title="No example matches">Try other words, or all languages.</EmptyState>
      ) : (
        <nav className="projects-list" aria-label="Examples by topic" onKeyDown={moveFocusByArrows}>
          {topics.map((topic) => (
            <Fragment key={topic}>
              <h3 className="legend">{topic}</h3>
              {shown
                .filter((example) => example.topic === topic)
                .map((example) => (
                  <button
                    key={example.id}
                    type="button"
                    className="projects-row"
                    title={example.summary}
                    tabIndex={example === tabStop ? 0 : -1}
                    aria-current={example.id === open?.id}
                    data-example={example.id}
                    ref={example.id === open?.id ? scrollIntoView : undefined}
                    onClick={() => show(example.id)}
                  >
                    <span className="projects-row-text">{example.title}</span>
                    {language === "all" && example.language && (
                      <span className="projects-badge">{LANGUAGE_FACTS[example.language].badge}</span>
                    )}
                  </button>
                ))}
            </Fragment>
          ))}
        </nav>
      )}
      <Readme />
    </>
  );
}
