import type { ReactElement } from 'react';

/** Says what went wrong, if anything did. */
export const Fault = ({ message }: { message: string | null | undefined }): ReactElement | null =>
  message ? (
    <p className="notice danger" role="alert">
      {message}
    </p>
  ) : null;
