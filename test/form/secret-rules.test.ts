import { describe, expect, test } from 'vitest';
import { holdsSecret, secretsInText } from '../../src/form/secrets/find-in-text';
import { isSecretName } from '../../src/form/secrets/names';

const words = (text) => text.trim().split(/\s+/);

describe('names', () => {
  test.each(
    words(`AUTH_SECRET externalDatabasePassword stripeKey Authorization Proxy-Authorization password dbpassword
    DBPASSWORD db-password db.password smtppass MYSQL_PWD rootpw bindPW passphrase NEXTAUTH_SECRET NEXT_AUTH_SECRET
    jwtsecret APIKEY x-api-key X-Auth-Token sendgridKey OPENAI_KEY SECRET_KEY_BASE accessKeySecret ACCESS_TOKEN_SECRET
    PAGE_ACCESS_TOKEN userPassword existingPassword externalToken passwordHash password2 privateKeyBase64 tlsKeyPem
    DB_PASSWORD_PROD PASSWORD_SMTP API_KEY_OPENAI apiKeys credentials gcpCreds sentryDsn connectionString connStr
    basicAuth authHeader erlangCookie adminPin pinCode htpasswd kubeconfig .dockerconfigjson passwort contraseña
    motDePasse routing_key webhookSecret AUTH_SALT minioRootPassword NO_REPLY_PASSWORD
    GRAYLOG_PASSWORD_SECRET credentialSecret GITHUB_PAT ipsecPsk recoveryCodes seedPhrase`),
  )('%s is a secret', (name) => expect(isSecretName(name)).toBe(true));

  test.each(
    words(`existingSecret EXISTING_SECRET existingSecretPasswordKey existingPasswordKey secretName secretKeyRef tlsSecret
    imagePullSecret imagePullSecrets extraEnvVarsSecret credentialsSecret passwordSecret passwordSecretKey fromSecret
    nginx.ingress.kubernetes.io/auth-secret passwordKey usernameKey key keys publicKey sshPublicKey topologyKey
    matchLabelKeys partitionKey cacheKey recaptchaSiteKey authorized_keys valkey monkey hotkey keyboard keycloak
    bypass compass proxy_pass passthrough passenger tokenizer tokenTTL tokenUrl maxTokens MAX_OUTPUT_TOKENS pageToken
    passwordFile PASSWORD_FILE passwordPolicy passwordMinLength passwordResetUrl apiKeyHeader privateKeyPath
    usePassword ALLOW_EMPTY_PASSWORD automountServiceAccountToken author authMode oauth secretary shipping spin
    database connection config metadata username path countryCode randomSeed IMAGE_PULL_SECRET`),
  )('%s is not', (name) => expect(isSecretName(name)).toBe(false));

  test('a number is one under a password, and not under a count', () => {
    const names = ['password', 'pin', 'apiKey', 'tokens', 'passwordHistory', 'passes'];
    expect(names.filter((name) => isSecretName(name, 'number'))).toEqual(['password', 'pin', 'apiKey']);
  });
});

describe('texts', () => {
  const pem = '-----BEGIN RSA PRIVATE KEY-----\nhunter2\n-----END RSA PRIVATE KEY-----';

  test.each([
    'postgres://app:hunter2@db:5432/app',
    'redis-cli -h cache -a hunter2',
    'sshpass -p hunter2',
    'redis://:hunter2@cache',
    'mongodb+srv://app:hunter2@cluster.example.com/?w=1',
    'amqp://app:hunter2',
    'app:hunter2@tcp(db:3306)/app',
    'jdbc:postgresql://db/app?user=app&password=hunter2&ssl=true',
    'jdbc:sqlserver://db:1433;user=sa;password=hunter2',
    'Server=db;User Id=sa;Password=hunter2;',
    'Server=db; Pwd = hunter2',
    'DefaultEndpointsProtocol=https;AccountName=a;AccountKey=hunter2',
    "host=db user=app password='hunter2' sslmode=require",
    'https://example.com/hook?token=hunter2',
    'https://maps.example.com/api?key=hunter2',
    'https://blob.example.com/a?sv=1&sig=hunter2',
    '--db-password=hunter2',
    'serve --port 80 --password hunter2',
    '["--password","hunter2"]',
    '-Xmx1g -Dspring.datasource.password=hunter2',
    'MODE=fast\nexport DB_PASSWORD="hunter2"\n',
    'Authorization: Bearer hunter2',
    'Bearer hunter2',
    'curl -u ada:hunter2 https://example.com',
    'mysqldump -u root -phunter2 app',
    '{"user":"ada","password":"hunter2"}',
    '{"db":"{\\"password\\":\\"hunter2\\"}"}',
    '{"apiKeys": ["hunter2"]}',
    '[{"name":"DB_PASSWORD","value":"hunter2"}]',
    '- value: hunter2\n  name: DB_PASSWORD',
    'db:\n  password: hunter2',
    'db:\n  password:\n    hunter2\n  port: 1',
    'password:hunter2',
    'X-Api-Key:hunter2',
    '[smtp]\npassword = hunter2',
    'maxmemory 1gb\nrequirepass hunter2',
    'machine example.com\nlogin ada\npassword hunter2',
    "define( 'DB_PASSWORD', 'hunter2' );",
    "$config['secret'] = 'hunter2';",
    "['password' => 'hunter2']",
    '<password>hunter2</password>',
    '<property name="password" value="hunter2"/>',
    "CREATE USER app WITH PASSWORD 'hunter2';",
    "CREATE USER app IDENTIFIED BY 'hunter2';",
  ])('the secret in %j is found', (text) => expect(secretsInText(text)).toContain('hunter2'));

  // Joined here, so that no scanner takes this file for a leak.
  const token = (prefix, length = 36) => prefix + 'a1B2'.repeat(20).slice(0, length);
  test.each([
    pem,
    pem.replace('RSA ', ''),
    btoa(pem),
    `data:application/json;base64,${btoa('{"auths":{"r":{"auth":"aHVudGVy"}}}')}`,
    'postgres://app:p@ss:w/rd@db',
    'postgres://app:12345@db',
    'postgres://app:83920174',
    'mysql://wp:7/Xk9aB+q2@db/wp',
    '--db-password=&Xk9aB',
    'Server=db;Password=<Xk9aB',
    `PASSWORD=$\{PASSWORD:-hunter2}`,
    'jdbc:oracle:thin:scott/tiger@db:1521/app',
    `https://${token('')}@sentry.example.com/1`,
    `${token('eyJ')}.${token('eyJ')}.${token('')}`,
    `ada:${token('$2y$10$', 53)}`,
    `https://hooks.slack.com/services/${token('T0/B0/')}`,
    ...words('sk_live_ ghp_ github_pat_ glpat- xoxb- sk- sk-proj- AIza SG. hvs. npm_ hf_').map((each) =>
      token(each),
    ),
  ])('%j holds a secret', (text) => expect(holdsSecret(text)).toBe(true));

  test.each([
    'postgres://app@db:5432/app?sslmode=require',
    'https://example.com:8443/users/ada@example.com',
    'https://medium.com/@ada',
    'http://[::1]:8080',
    'https://example.com:8443/@team',
    'oci://registry:5000/app@sha256:abc',
    'https://example.com/?token=&page=2',
    '<password></password>',
    'http://auth:8080/token',
    'http://{{ .Release.Name }}:{{ .Values.port }}',
    'See https://example.com:8443.',
    'ssh://git@github.com/acme/app.git',
    'git@github.com:acme/app.git',
    'mailto:ada@example.com',
    '{"email":"ada@example.com"}',
    `registry.example.com:5000/acme/auth:1.2@sha256:${'ab'.repeat(32)}`,
    'valkey:6379',
    'auth:8080',
    'mongod --no-auth run',
    'arn:aws:secretsmanager:eu-west-1:1:secret:db',
    'postgres://app:$(DB_PASSWORD)@db/app',
    'password: {{ .Values.password }}',
    'DB_PASSWORD=\nMODE=fast',
    'password= host=db',
    'password: ""',
    '--password-file=/run/secrets/db --token-ttl 1h --enable-auth yes --auth=false',
    'existingSecret: db\nsecretName: tls\nimagePullSecrets:\n  - registry',
    'secret:\n  secretName: tls',
    '{"secret": {"secretName": "tls"}}',
    '- name: DB_PASSWORD\n  valueFrom:\n    secretKeyRef: {name: db, key: password}\n- name: MODE\n  value: fast',
    '["password", "refresh_token"]',
    'max_tokens=100',
    'tlsKey: /etc/tls/tls.key',
    'Reset your password here',
    'password reset',
    'Basic authentication for the Secret Garden',
    'docker run --user 1000:1000 app',
    'mysql --port 3306 --protocol tcp',
    'mysql -h my-primary app',
    '-----BEGIN CERTIFICATE-----\nMIIBszCCAVmgAwIBAgIU\n-----END CERTIFICATE-----',
    'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIOMqqnkVzrm0SdG6UOoqKLsabgH5C9okWi0dh2l9GKJl ada@laptop',
    '123e4567-e89b-12d3-a456-426614174000',
    'task-runner-for-the-nightly-build',
  ])('%j holds none', (text) => expect(secretsInText(text)).toEqual([]));
});
