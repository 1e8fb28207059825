import { keepPreviousData, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { Page, Row } from '#shared/api/views';
import type { Entry } from '#shared/office/entry';
import type { Typed } from '#shared/office/fields';
import { get, post } from './client';
import { useOffice } from './desk-store';

interface Source {
  /** Changes whenever the register read does. */
  key: unknown[];
  suffix: string;
}

export function useSource(ofGuest = false): Source {
  const { state, guest } = useOffice();
  return ofGuest
    ? { key: ['guest', guest?.file, guest?.verdict.message], suffix: '?guest' }
    : { key: [state.register.id, state.seq, state.at], suffix: '' };
}

export interface Found {
  rows: Row[];
  loading: boolean;
  error: Error | null;
  /** Null when all that matches has been fetched. */
  fetchMore: (() => void) | null;
}

/** The entries that match, newest first, kept up to date. */
export function useEntries(query: Typed, ofGuest = false): Found {
  const { key, suffix } = useSource(ofGuest);
  const { data, error, isPending, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    queryKey: ['entries', ...key, query],
    queryFn: ({ pageParam }) => post<Page>(`/api/entries/search${suffix}`, { ...query, before: pageParam }),
    initialPageParam: null as number | null,
    getNextPageParam: (page) => page.next,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const fetchMore = (): void => void (isFetching || fetchNextPage());
  return {
    rows: data?.pages.flatMap((page) => page.rows) ?? [],
    loading: isPending,
    error,
    fetchMore: hasNextPage ? fetchMore : null,
  };
}

export function useEntry(seq: number | undefined): Entry | undefined {
  const { state } = useOffice();
  const queryFn = (): Promise<Entry> => get(`/api/entries/${seq}`);
  return useQuery({ queryKey: ['entry', state.register.id, seq], queryFn, enabled: seq !== undefined, gcTime: 0 }).data;
}

export function useThread(seq: number, ofGuest: boolean): Row[] {
  const { key, suffix } = useSource(ofGuest);
  const queryFn = (): Promise<Row[]> => get(`/api/entries/${seq}/thread${suffix}`);
  return (
    useQuery({ queryKey: ['thread', ...key, seq], queryFn, placeholderData: keepPreviousData, gcTime: 0 }).data ?? []
  );
}
