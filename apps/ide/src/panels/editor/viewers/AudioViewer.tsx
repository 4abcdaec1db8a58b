import { messageOf } from "@luthier/protocol";
import { formatBytes } from "@luthier/protocol/files/format-bytes";
import { AudioLines } from "lucide-react";
import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { token } from "../../../state/theme.ts";
import { EmptyState } from "../../../ui/index.ts";
import { counted } from "../../projects/format.ts";
import { useOpenProject } from "../../projects/model/open-project.ts";
import { useFileUrl } from "./file-url.ts";
import type { ViewerProps } from "./viewer.ts";

/** Drawing decodes the whole file in memory. Playing does not. */
const MAX_DRAWN_BYTES = 128 * 1024 * 1024;
const DECODING_RATE = 44100;
const WIDTH = 1600;
const HEIGHT = 600;
const TRACE_COLOURS = 8;

function drawWaveform(canvas: HTMLCanvasElement, audio: AudioBuffer): void {
  const context = canvas.getContext("2d")!;
  const lane = HEIGHT / audio.numberOfChannels;
  context.clearRect(0, 0, WIDTH, HEIGHT);
  for (let channel = 0; channel < audio.numberOfChannels; channel++) {
    const samples = audio.getChannelData(channel);
    const yOf = (sample: number): number => lane * (channel + 0.5 - 0.47 * Math.max(-1, Math.min(1, sample)));
    context.fillStyle = token(`--trace-${(channel % TRACE_COLOURS) + 1}`);
    for (let x = 0; x < WIDTH; x++) {
      // Columns share a sample, so that the line is unbroken.
      const last = Math.min(samples.length - 1, Math.ceil(((x + 1) * samples.length) / WIDTH));
      let [low, high] = [Infinity, -Infinity];
      for (let frame = Math.floor((x * samples.length) / WIDTH); frame <= last; frame++) {
        low = Math.min(low, samples[frame]!);
        high = Math.max(high, samples[frame]!);
      }
      context.fillRect(x, yOf(high) - 1, 1, yOf(low) - yOf(high) + 2);
    }
  }
}

/** `converted` is the agent's WAV of a file that this browser cannot decode. */
async function decode(url: string, signal: AbortSignal): Promise<{ audio: AudioBuffer; converted?: Blob }> {
  const context = new OfflineAudioContext(1, 1, DECODING_RATE);
  const bytes = await (await fetch(url, { signal })).arrayBuffer();
  try {
    return { audio: await context.decodeAudioData(bytes) };
  } catch {
    const response = await fetch(url.replace("/api/file", "/api/audio"), { signal });
    if (!response.ok) throw new Error(await response.text());
    const converted = await response.blob();
    return { audio: await context.decodeAudioData(await converted.arrayBuffer()), converted };
  }
}

function Player({ path, url, size }: ViewerProps & { url: string; size: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const player = useRef<HTMLAudioElement>(null);
  const [facts, setFacts] = useState(size > MAX_DRAWN_BYTES ? "Too large to draw" : "Reading…");
  const [played, setPlayed] = useState(0);
  const [problem, setProblem] = useState<string>();
  const [source, setSource] = useState(url);

  useEffect(() => {
    if (size > MAX_DRAWN_BYTES) return;
    const cancel = new AbortController();
    decode(url, cancel.signal).then(
      ({ audio, converted }) => {
        if (!canvas.current) return;
        drawWaveform(canvas.current, audio);
        if (converted) setSource(URL.createObjectURL(converted));
        setFacts(`${counted(audio.numberOfChannels, "channel")} · ${audio.duration.toFixed(2)} s`);
      },
      (error) => cancel.signal.aborted || setProblem(messageOf(error)),
    );
    return () => cancel.abort();
  }, [url, size]);

  useEffect(() => () => URL.revokeObjectURL(source), [source]);

  if (problem) {
    return (
      <EmptyState icon={AudioLines} title={`${path} cannot be played here`}>
        {problem}
      </EmptyState>
    );
  }
  const playFrom = ({ nativeEvent, currentTarget }: MouseEvent): void => {
    const audio = player.current!;
    if (Number.isFinite(audio.duration))
      audio.currentTime = (nativeEvent.offsetX / currentTarget.clientWidth) * audio.duration;
    audio.play().catch(() => {});
  };
  return (
    <div className="editor-audio">
      <div className="editor-waveform">
        <canvas
          ref={canvas}
          width={WIDTH}
          height={HEIGHT}
          role="img"
          aria-label={`Waveform of ${path}`}
          onClick={playFrom}
        />
        <div style={{ left: `${100 * played}%` }} />
      </div>
      {/* biome-ignore lint/a11y/useMediaCaption: a user's sample has no captions */}
      <audio
        ref={player}
        src={source}
        controls
        aria-label={path}
        onTimeUpdate={({ currentTarget }) => setPlayed(currentTarget.currentTime / currentTarget.duration || 0)}
      />
      <span className="readout muted">
        {facts} · {formatBytes(size)}
      </span>
    </div>
  );
}

export function AudioViewer({ path }: ViewerProps): ReactNode {
  const url = useFileUrl(path);
  const size = useOpenProject(({ entries }) => entries.find((entry) => entry.path === path)?.size ?? 0);
  return <Player key={url} path={path} url={url} size={size} />;
}
