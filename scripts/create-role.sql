-- Run by the PostgreSQL image of docker-compose.yml on its first start. `shinsa migrate --grant` gives the rights.
\getenv password SERVICE_PASSWORD
CREATE ROLE shinsa_service LOGIN PASSWORD :'password';
