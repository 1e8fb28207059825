import { type ReactElement, useEffect, useState } from 'react';
import { getBlob, post } from '../api/client';
import { FileAction } from '../ui/Action';
import type { ControlProps } from './control-props';

const LONGEST_SIDE = 1600;

/** Every backup carries the photographs, so a camera's file is scaled down before it is kept. */
async function asSmallJpeg(file: File): Promise<Blob> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error(`«${file.name}» no es una imagen que se pueda leer. Use JPEG o PNG.`);
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.82 });
}

function Photo({ digest }: { digest: string }): ReactElement {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const made = getBlob(`/api/attachments/${digest}`).then(URL.createObjectURL, () => '');
    void made.then((url) => setAddress(url || undefined));
    return () => void made.then(URL.revokeObjectURL);
  }, [digest]);
  return <img src={address} alt="Vehículo reconocido" />;
}

export function Photos({ value, onChange }: ControlProps): ReactElement {
  const digests = Array.isArray(value) ? value.map(String) : [];
  const add = async (file: File): Promise<void> =>
    onChange([...new Set([...digests, await post<string>('/api/attachments', await asSmallJpeg(file))])]);
  return (
    <div className="row photos">
      {digests.map((digest) => (
        <div key={digest}>
          <Photo digest={digest} />
          <button type="button" className="small" onClick={() => onChange(digests.filter((other) => other !== digest))}>
            Quitar
          </button>
        </div>
      ))}
      <FileAction accept="image/*" run={add}>
        Añadir una fotografía
      </FileAction>
    </div>
  );
}
