import { typesPackageOf } from "@luthier/protocol/files/package-names";
import { MAX_PACKAGE_TYPES_BYTES, type PackageInfo } from "@luthier/protocol/messages/packages";
import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../ui/index.ts";

interface Tag {
  text: string;
  meaning: string;
  isWarning?: boolean;
}

function tagsOf({ name, installed }: PackageInfo): Tag[] {
  if (!installed) return [{ text: "Not installed", meaning: "package.json names it.", isWarning: true }];
  const types = {
    own: { text: "Types", meaning: "The editor has the package's own declarations." },
    separate: { text: "Types from @types", meaning: `The editor has the declarations of ${typesPackageOf(name)}.` },
    none: { text: "No types", meaning: "It can be imported, but the editor cannot complete or check its names." },
    tooLarge: {
      text: "Types too large",
      meaning: `The editor loads ${MAX_PACKAGE_TYPES_BYTES >> 20} MB of declarations, and these do not fit.`,
      isWarning: true,
    },
  }[installed.types];
  if (installed.scripted.length === 0) return [types];
  const meaning = `Luthier runs no install scripts. To run them, type npm rebuild ${installed.scripted.join(" ")} in the terminal.`;
  return [types, { text: "Install script", meaning, isWarning: true }];
}

interface PackageRowProps {
  info: PackageInfo;
  isBusy: boolean;
  onRemove(): void;
}

export function PackageRow({ info, isBusy, onRemove }: PackageRowProps): ReactNode {
  const { name, wanted, installed } = info;
  return (
    <li className="packages-row">
      <div>
        <h4>
          <span>{name}</span> <span className="packages-version">{installed?.version || wanted}</span>
        </h4>
        {installed?.description && <p title={installed.description}>{installed.description}</p>}
        <div className="packages-tags">
          {tagsOf(info).map(({ text, meaning, isWarning }) => (
            <span key={text} title={meaning} data-warning={isWarning}>
              {text}
            </span>
          ))}
        </div>
      </div>
      <IconButton icon={Trash2} label={`Remove ${name}`} disabled={isBusy} onClick={onRemove} />
    </li>
  );
}
