import { type Language, messageOf } from "@luthier/protocol";
import { DEFAULT_LANGUAGE } from "@luthier/protocol/languages/index";
import { type FormEvent, type ReactNode, useId, useRef, useState } from "react";
import { Button, Dialog, Field, Segmented, showDialog, TextInput } from "../../ui/index.ts";
import { LANGUAGE_OPTIONS } from "./model/catalog.ts";

interface NameQuestion {
  title: string;
  label: string;
  action: string;
  hint?: string;
  initial?: string;
  /** Offers a choice of language, starting at this one. */
  language?: Language;
  problemOf(name: string): string | undefined;
  /** If it fails, the dialog stays and shows why. */
  submit(name: string, language: Language): Promise<unknown>;
}

function NameDialog({ question, onClose }: { question: NameQuestion; onClose(): void }): ReactNode {
  const { title, label, action, hint, initial = "" } = question;
  const formId = useId();
  const hasSelected = useRef(false);
  const [name, setName] = useState(initial);
  const [language, setLanguage] = useState(question.language ?? DEFAULT_LANGUAGE);
  const [problem, setProblem] = useState<string>();
  const [isBusy, setBusy] = useState(false);

  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    setProblem(question.problemOf(name));
    if (isBusy || question.problemOf(name)) return;
    setBusy(true);
    await question.submit(name, language).then(onClose, (error) => setProblem(messageOf(error)));
    setBusy(false);
  };
  // What is usually changed is the name, not its folder or its extension.
  const selectName = (input: HTMLInputElement): void => {
    const start = initial.lastIndexOf("/") + 1;
    const dot = initial.lastIndexOf(".");
    if (hasSelected.current) return;
    hasSelected.current = true;
    // After the dialog has selected all of it.
    queueMicrotask(() => input.setSelectionRange(start, dot > start ? dot : initial.length));
  };
  return (
    <Dialog
      title={title}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" type="submit" form={formId}>
            {action}
          </Button>
        </>
      }
    >
      <form id={formId} className="projects-form" onSubmit={submit}>
        <Field label={label} hint={hint} error={problem}>
          <TextInput
            value={name}
            onFocus={({ target }) => selectName(target)}
            onChange={({ target }) => {
              setName(target.value);
              setProblem(undefined);
            }}
          />
        </Field>
        {question.language && (
          <Segmented label="Language" value={language} options={LANGUAGE_OPTIONS} onChange={setLanguage} />
        )}
      </form>
    </Dialog>
  );
}

export async function askForName(question: NameQuestion): Promise<void> {
  await showDialog((close) => <NameDialog question={question} onClose={() => close()} />);
}
