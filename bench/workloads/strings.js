export function run() {
  let total = 0;
  let vowels = 0;
  const lines = [];
  for (let i = 0; i < 40000; i++) {
    const line = `viewer${i % 100} cheered ${i} bits`;
    if (line.includes('99')) lines.push(line.toUpperCase());
    total += line.substring(6, 10).length + line.indexOf(' ');
    for (let at = 0; at < line.length; at++) {
      if (line.charCodeAt(at) === 101) vowels++;
    }
  }
  return `${total} ${vowels} ${lines.join(', ').length}`;
}
