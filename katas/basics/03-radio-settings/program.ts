let volume = 5;
const presets = [88.6, 93.5];
const alarm = { hour: 7, on: false };

volume = 7.5;
volume = 'loud';
presets.push(101);
presets.push('104.9');
alarm.on = true;
alarm.minute = 30;
