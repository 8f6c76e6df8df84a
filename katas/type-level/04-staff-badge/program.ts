interface Staff {
  name: string;
  pin: number;
  role: string;
}
type Badge = Omit<Staff, 'pin'>;

function toBadge(staff: Staff): Badge {
  return { ...staff, role: staff.role.toUpperCase() };
}

const pin = 4071; // @vary 2958 | 8316 | 5502
const role = 'baker'; // @vary 'porter' | 'buyer'
const badge = toBadge({ name: 'Trainee', pin, role });

console.log(Object.values(badge).join(' '));
console.log('pin' in badge);
