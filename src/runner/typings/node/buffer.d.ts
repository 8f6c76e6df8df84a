export type BufferEncoding = 'utf8' | 'utf-8' | 'utf16le' | 'latin1' | 'binary' | 'ascii' | 'base64' | 'hex';

export interface Buffer extends Uint8Array<ArrayBuffer> {
  toString(encoding?: BufferEncoding, start?: number, end?: number): string;
  equals(other: Uint8Array): boolean;
  subarray(start?: number, end?: number): Buffer;
  readUInt8(offset?: number): number;
  readUInt16LE(offset?: number): number;
  readUInt16BE(offset?: number): number;
  readUInt32LE(offset?: number): number;
  readUInt32BE(offset?: number): number;
  readInt32LE(offset?: number): number;
  readInt32BE(offset?: number): number;
}

export declare const Buffer: {
  from(text: string, encoding?: BufferEncoding): Buffer;
  from(bytes: Uint8Array | ArrayBuffer | readonly number[]): Buffer;
  alloc(size: number, fill?: number): Buffer;
  concat(parts: readonly Uint8Array[]): Buffer;
  byteLength(text: string, encoding?: BufferEncoding): number;
  isBuffer(value: unknown): value is Buffer;
};
export * as default from './buffer.js';
