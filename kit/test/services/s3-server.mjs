// Starts one of two S3 servers on loopback, with the bucket "test", and prints its address.
// fauxqs honours conditional writes and pages its listings, but takes any secret. s3rver checks signatures.
const [kind, directory] = process.argv.slice(2);

if (kind === 'fauxqs') {
  const { buildApp } = await import('fauxqs');
  const url = await buildApp({ logger: false }).listen({ host: '127.0.0.1', port: 0 });
  await fetch(`${url}/test`, { method: 'PUT' });
  console.log(url);
} else {
  const { default: S3rver } = await import('@20minutes/s3rver');
  const options = { address: '127.0.0.1', port: 0, silent: true, directory, configureBuckets: [{ name: 'test' }] };
  const { port } = await new S3rver(options).run();
  console.log(`http://127.0.0.1:${port}`);
}
