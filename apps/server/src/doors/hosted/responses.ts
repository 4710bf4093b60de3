import { Type, type TObject, type TProperties } from 'typebox';

/** The standards, and the scopes of a token, add fields to those that are named. */
function open(description: string, properties: TProperties): TObject {
  return Type.Object(properties, { description, additionalProperties: true });
}

function page(description: string): object {
  return { description, content: { 'text/html': { schema: Type.String() } } };
}

export const Metadata = open('As in OpenID Connect Discovery', { issuer: Type.String() });

export const UserInfo = open("The claims that the token's scopes open", { sub: Type.String() });

export const IssuedTokens = open('As in RFC 6749', {
  access_token: Type.String(),
  token_type: Type.String(),
  expires_in: Type.Integer(),
  refresh_token: Type.String(),
  scope: Type.String(),
  id_token: Type.Optional(Type.String()),
});

export const Revoked = open('The token is revoked, or was not known', {});

export const Introspection = open('As in RFC 7662', { active: Type.Boolean() });

/** Of a route that a person's browser navigates to. */
export const BROWSER_RESPONSES = {
  303: { description: 'On to a hosted page, or back to the client', type: 'null' },
  '4xx': page('A page that says what is wrong'),
  '5xx': page('A page that says what is wrong'),
};

export const AUTHORIZE_RESPONSES = {
  200: page('With `response_mode=form_post`: a form that posts itself to the client'),
  ...BROWSER_RESPONSES,
};
