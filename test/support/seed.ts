import fc from 'fast-check';

// Every run sees the same cases. Set SEED to see others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1979) });
