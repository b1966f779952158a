// Uses with the types of gRPC and jsonwebtoken.
import * as grpc from '@grpc/grpc-js';
import * as jwt from 'jsonwebtoken';
import { callbackify, promisify } from './subject';

export const handler: grpc.handleUnaryCall<string, string> = callbackify(
  async (call: grpc.ServerUnaryCall<string, string>) => call.request,
);

promisify(jwt.verify)('token', 'key');
// @ts-expect-error The key is missing.
promisify(jwt.verify)('token');
