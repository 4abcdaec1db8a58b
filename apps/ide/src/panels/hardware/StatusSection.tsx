import { LOCKED_MEMORY_ADVICE, REAL_TIME_ADVICE } from "@luthier/protocol/hardware/advice";
import { SOUND_BACK_ENDS } from "@luthier/protocol/hardware/sound-back-ends";
import type { DeviceStatus, Incident, Inventory } from "@luthier/protocol/messages/hardware";
import type { ReactNode } from "react";

const INCIDENTS: Record<Incident["kind"], string> = { xrun: "Xrun", lost: "Device lost", back: "Device back" };

function Fact({ name, amiss, children }: { name: string; amiss?: boolean; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{name}</dt>
      <dd className={amiss ? "hardware-warning" : undefined}>{children}</dd>
    </>
  );
}

function KernelFacts({ inventory: { realTimePriority, canLockMemory } }: { inventory: Inventory }): ReactNode {
  return (
    <>
      <Fact name="Real time" amiss={realTimePriority === 0}>
        {realTimePriority > 0 ? `Priority ${realTimePriority}` : `Not allowed. To allow it, ${REAL_TIME_ADVICE}.`}
      </Fact>
      <Fact name="Locked memory" amiss={!canLockMemory}>
        {canLockMemory ? "Allowed" : `Not allowed. To allow it, ${LOCKED_MEMORY_ADVICE}.`}
      </Fact>
    </>
  );
}

function MachineFacts({ inventory }: { inventory: Inventory }): ReactNode {
  const { model, system, sound, midi, chips } = inventory;
  return (
    <>
      {model && <Fact name="Machine">{model}</Fact>}
      {sound && (
        <Fact name={SOUND_BACK_ENDS[sound.backEnd].title} amiss={!sound.version}>
          {sound.version ?? sound.problem}
        </Fact>
      )}
      {midi && (
        <Fact name="MIDI devices" amiss={midi.problem !== undefined}>
          {midi.problem ?? ([...new Set([...midi.inputs, ...midi.outputs])].join(", ") || "None")}
        </Fact>
      )}
      {system !== "plain" && <KernelFacts inventory={inventory} />}
      {chips.map(({ name, label, lines, problem }) => (
        <Fact key={name} name={name} amiss={problem !== undefined}>
          {problem ?? `${label}, ${lines} lines`}
        </Fact>
      ))}
    </>
  );
}

interface StatusProps {
  inventory: Inventory | undefined;
  status: DeviceStatus | undefined;
  path: string;
}

export function StatusSection({ inventory, status, path }: StatusProps): ReactNode {
  return (
    <dl className="hardware-facts">
      <Fact name="Sound device" amiss={status?.connected === false}>
        {status ? `${status.connected ? "" : "Lost; waiting for "}${status.summary}` : "No sketch is playing on it."}
      </Fact>
      {status && <Fact name="Xruns">{status.xruns}</Fact>}
      {status && <Fact name="Times lost">{status.losses}</Fact>}
      {inventory && <MachineFacts inventory={inventory} />}
      <Fact name="Profile">{path}</Fact>
      {status && status.incidents.length > 0 && (
        <Fact name="Latest events">
          {status.incidents.toReversed().map(({ kind, seconds, time }) => (
            <div key={time + kind}>
              {new Date(time).toLocaleTimeString()} · {INCIDENTS[kind]} at {seconds.toFixed(3)} s
            </div>
          ))}
        </Fact>
      )}
    </dl>
  );
}
