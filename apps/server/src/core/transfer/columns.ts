/** Each field, and its names at Canopy, Auth0, Firebase, Supabase, Keycloak, Better Auth and Django. */
const NAMES = {
  id: ['id', 'userid', 'uid', 'localid'],
  externalId: ['externalid'],
  email: ['email', 'emailaddress', 'mail'],
  emailVerified: ['emailverified', 'verified'],
  emailVerifiedAt: ['emailverifiedat', 'emailconfirmedat'],
  selfSignedUp: ['selfsignedup'],
  firstName: ['firstname', 'givenname'],
  lastName: ['lastname', 'familyname', 'surname'],
  name: ['name', 'displayname', 'fullname'],
  avatarUrl: ['avatarurl', 'picture', 'photourl', 'image'],
  isActive: ['isactive', 'active', 'enabled'],
  isBlocked: ['blocked', 'disabled', 'banned'],
  bannedUntil: ['banneduntil'],
  deletedAt: ['deletedat'],
  passwordHash: ['passwordhash', 'encryptedpassword', 'password'],
  salt: ['salt', 'passwordsalt'],
  credentials: ['credentials'],
  accounts: ['accounts'],
  metadata: ['metadata', 'usermetadata', 'rawusermetadata', 'attributes'],
  createdAt: ['createdat', 'createdtimestamp', 'datejoined'],
  lastSignInAt: ['lastsigninat', 'lastsignedinat', 'lastlogin'],
  mfaSince: ['mfasince'],
  factors: ['factors'],
  socialLinks: ['sociallinks'],
} as const;

export type Field = keyof typeof NAMES;

const FIELDS = new Map<string, Field>(
  Object.entries(NAMES).flatMap(([field, names]) =>
    names.map((name) => [name, field as Field] as const),
  ),
);

/** Case, spaces and punctuation make no difference. */
export function fieldOf(column: string): Field | undefined {
  return FIELDS.get(
    column
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z0-9]/g, ''),
  );
}

/** `firebase auth:export` writes a CSV with no header, in this order. */
export const FIREBASE_COLUMNS = [
  ...['localId', 'email', 'emailVerified', 'passwordHash', 'salt', 'displayName', 'photoUrl'],
  ...['Google', 'Facebook', 'Twitter', 'GitHub'].flatMap((provider) =>
    ['id', 'email', 'name', 'photo'].map((part) => `${provider} ${part}`),
  ),
  ...['createdAt', 'lastSignedInAt', 'phoneNumber', 'disabled', 'customAttributes'],
];
