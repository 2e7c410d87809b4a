const { execFileSync } = require('node:child_process');
const { join } = require('node:path');

// Tests run from the sources, and one of those is generated.
module.exports = () => {
  execFileSync(process.execPath, [join(__dirname, '..', '..', 'scripts', 'build-kernel.js')], { stdio: 'inherit' });
};
