import './manual.css';
import type { ReactElement } from 'react';
import Markdown from 'react-markdown';
import text from '../../docs/manual/README.md?raw';

const PICTURES = import.meta.glob<string>('../../docs/manual/*.png', { eager: true, import: 'default' });
const CHAPTERS = Array.from(text.matchAll(/^## (.*)$/gm), ([, title = '']) => title);

/** The manual of the docs, without its title, which the dialog gives. */
export default function Manual(): ReactElement {
  return (
    <>
      <fieldset className="row" aria-label="Capítulos">
        {CHAPTERS.map((title) => (
          <button key={title} type="button" onClick={() => document.getElementById(title)?.scrollIntoView()}>
            {title}
          </button>
        ))}
      </fieldset>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and has nothing else to take the focus */}
      <article className="manual scroll" aria-label="Texto del manual" tabIndex={0}>
        <Markdown
          urlTransform={(name) => PICTURES[`../../docs/manual/${name}`]}
          components={{ h1: () => null, h2: ({ children }) => <h3 id={String(children)}>{children}</h3> }}
        >
          {text}
        </Markdown>
      </article>
    </>
  );
}
