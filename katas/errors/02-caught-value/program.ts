function save(): void { throw new RangeError('Disk full'); }

try { save(); } catch (error) {
  console.log(error.message);
  if (error instanceof Error) console.log(error.message);
  console.log(String(error)); // @vary String(error) -> error.toString() | typeof error
}
try { save(); } catch (error: RangeError) {
  console.log('No room');
}
try { save(); } catch {
  console.log('Not saved');
}
