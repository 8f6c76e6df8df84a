interface Mic<out T> { record: () => T }
interface Speaker<in T> { play: (sound: T) => void }
interface Amp<out T> { play: (sound: T) => void } // @vary out -> in
interface Desk<out T> { play(sound: T): void }
interface Meter<out T> { watch: (listener: (sound: T) => void) => void } // @vary out -> in
interface Tape<in out T> { rewind: () => T }

function wire(mic: Mic<'la'>, pa: Speaker<string>, tape: Tape<'la'>) {
  const anyMic: Mic<string> = mic;
  const laSpeaker: Speaker<'la'> = pa;
  const anyTape: Tape<string> = tape;
}
