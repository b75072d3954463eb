import { useEffect, useState } from 'react';
import { showError } from '../ui/toasts';
import { droppedFiles, importFiles } from './import-files';

const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** The whole window takes dropped and pasted screenshots. */
export function DropTarget() {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void) =>
      window.addEventListener(type, listener, { signal: listening.signal });

    on('dragover', (event) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setDragging(true);
    });
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setDragging(false));
    on('drop', (event) => {
      if (!event.dataTransfer || !holdsFiles(event)) return;
      event.preventDefault();
      setDragging(false);
      droppedFiles(event.dataTransfer).then(importFiles).catch(showError);
    });
    on('paste', (event) => {
      const files = Array.from(event.clipboardData?.files ?? []);
      if (files.length === 0) return;
      event.preventDefault();
      // Browsers call any pasted picture image.png.
      void importFiles(
        files.map((file) => ({ name: file.name === 'image.png' ? 'Pasted screenshot' : file.name, file })),
      );
    });
    return () => listening.abort();
  }, []);

  return (
    dragging && <div className="drop-target">Drop screenshots, recordings, folders or an audit file</div>
  );
}
