// commander imports this slow-loading module for a feature that propc does not use.
exports.spawn = (...args) => process.getBuiltinModule("node:child_process").spawn(...args);
