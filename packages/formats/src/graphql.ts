export { type GraphqlDefinition, type GraphqlError, graphql, type TypedDocument } from './graphql/graphql.ts';
export { readGraphql } from './graphql/read-graphql.ts';
