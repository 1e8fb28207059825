import '@fontsource-variable/inter/wght.css';
import './ui/theme.css';
import './ui/ui.css';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { watchDesk } from './api/desk-store';
import { App } from './shell/App';
import { applySavedTheme, loadTypeface } from './shell/theme';

// The office is on this computer: being off the network is no reason to stop asking it.
const queries = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always', refetchOnWindowFocus: false } },
});
const root = document.getElementById('root');

applySavedTheme();
void watchDesk();
await loadTypeface();
if (root) {
  createRoot(root).render(
    <StrictMode>
      <QueryClientProvider client={queries}>
        <App />
      </QueryClientProvider>
    </StrictMode>,
  );
}
