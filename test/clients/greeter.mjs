// A gRPC server on loopback, and a client of it. Closing the client stops the server.
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import loader from '@grpc/proto-loader';

const { Greeter } = grpc.loadPackageDefinition(
  loader.loadSync(fileURLToPath(new URL('greeter.proto', import.meta.url))),
);

const server = new grpc.Server();
server.addService(Greeter.service, {
  SayHello: ({ request: { name } }, reply) =>
    name
      ? reply(null, { message: `hello ${name}` })
      : reply({ code: grpc.status.INVALID_ARGUMENT }),
});
const port = await promisify(server.bindAsync).call(
  server,
  '127.0.0.1:0',
  grpc.ServerCredentials.createInsecure(),
);

export const client = new Greeter(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
  'grpc.enable_http_proxy': 0,
});
client.close = () => {
  client.getChannel().close();
  server.forceShutdown();
};
