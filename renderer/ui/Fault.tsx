import type { ReactElement } from 'react';

/** Says what went wrong, if anything did. */
export const Fault = ({
  message,
  loud,
}: {
  message: string | null | undefined;
  loud?: boolean;
}): ReactElement | null =>
  message ? (
    <p className={`notice ${loud ? 'loud' : 'danger'}`} role="alert">
      {message}
    </p>
  ) : null;
