import { sectionedSchema } from './schemas';

/** The schema and values at `?input=<url>`, or else a form of 20 fields. */
export async function loadInput(): Promise<any> {
  const url = new URLSearchParams(location.search).get('input');
  return url ? (await fetch(url)).json() : { schema: sectionedSchema(20) };
}
