let volume = 5;
const presets = [88.6, 93.5];
const alarm = { hour: 7, on: false };

volume = 7.5; // @vary '7.5'
volume = 'loud'; // @vary 11
presets.push(101);
presets.push('104.9');
alarm.on = true; // @vary 1
alarm.minute = 30;
