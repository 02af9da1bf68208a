/** Why a file or a YAML box could not be read. It never quotes the text, which may hold secrets. */
export interface FileProblem {
  kind:
    | 'too-large'
    | 'too-deep'
    | 'too-slow'
    | 'encoding'
    | 'syntax'
    | 'tabs'
    | 'duplicate-key'
    | 'aliases'
    | 'several-documents'
    | 'not-a-mapping'
    | 'empty'
    | 'unavailable';
  line?: number;
}
