type GlobalUrl = URL;
type GlobalParameters = URLSearchParams;
declare const GlobalUrl: typeof URL;
declare const GlobalParameters: typeof URLSearchParams;

export { GlobalParameters as URLSearchParams, GlobalUrl as URL };
export declare function fileURLToPath(url: string | URL): string;
export declare function pathToFileURL(path: string): URL;
export * as default from './url.js';
